package foretone.music;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TextTest {
    @Test
    void plainAndOtherTextAreCleanedAlike() {
        assertThat(Text.printable(" Ana ", 32)).isEqualTo("Ana");
        assertThat(Text.printable("  Ana Maria", 4)).isEqualTo("Ana");
        assertThat(Text.printable("A\u007fn\u001ba\n", 32)).isEqualTo("A n a");
        assertThat(Text.printable(" Zoe\u0308 ", 3)).isEqualTo("Zo\u00eb");
    }
}
