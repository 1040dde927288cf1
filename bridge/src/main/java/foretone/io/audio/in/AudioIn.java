package foretone.io.audio.in;

/** An open audio input, which is reopened whenever it comes back. */
public interface AudioIn extends AutoCloseable {
    @Override
    void close();
}
