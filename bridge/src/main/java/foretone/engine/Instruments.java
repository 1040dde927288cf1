package foretone.engine;

import foretone.instrument.Instrument;
import foretone.instrument.duet.Duet;
import foretone.instrument.mallet.Mallet;
import foretone.instrument.phrase.Groove;
import foretone.instrument.tabla.Tabla;
import foretone.instrument.thru.Thru;
import java.util.List;
import java.util.Optional;

/** Every instrument that this release knows. */
public final class Instruments {
    public static final List<Instrument> ALL = List.of(new Mallet(), new Duet(), new Tabla(), new Groove(), new Thru());

    private Instruments() {}

    public static Optional<Instrument> named(String name) {
        return ALL.stream()
                .filter(instrument -> instrument.name().equalsIgnoreCase(name))
                .findFirst();
    }
}
