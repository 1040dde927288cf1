package foretone;

import com.cycling74.max.Atom;
import foretone.mxj.Atoms;
import foretone.mxj.Client;
import foretone.mxj.Message;
import java.util.Arrays;

/** Takes heights from any sensor to the bridge. Each leaves at once, on the thread that brought it. */
public final class Mallet extends Client {
    private static final int MALLETS = 4;

    private volatile int firstMallet;
    private volatile boolean isInverted;

    public Mallet() {
        super("height, or a list with one for each mallet", "1 while a bridge that plays mallet is there");
        declareAttribute("mallet", "getMallet", "setMallet");
        declareAttribute("invert", "getInvert", "setInvert");
    }

    @Override
    protected void inlet(int height) {
        inlet((float) height);
    }

    @Override
    protected void inlet(float height) {
        list(Atoms.of(height));
    }

    @Override
    protected void list(Atom[] heights) {
        int first = firstMallet;
        if (first + heights.length > MALLETS || !areFinite(heights)) {
            complain("give one number for each mallet, up to mallet 3");
            return;
        }
        for (int i = 0; i < heights.length; i++) {
            send(Message.of("mallet/height", first + i, upwards(heights[i])));
        }
    }

    /** A height and the sensor's own time in ms, which keeps Max's jitter out of the prediction. */
    public void timed(Atom[] values) {
        if (values.length == 2 && areFinite(values)) {
            send(Message.of("mallet/height", firstMallet, upwards(values[0]), values[1].toFloat()));
        } else {
            complain("timed takes a height and a time in ms");
        }
    }

    public void surface(Atom[] values) {
        if (values.length == 1 && areFinite(values)) {
            send(Message.of("mallet/surface", upwards(values[0])));
        } else {
            complain("surface takes a height");
        }
    }

    public Atom[] getMallet() {
        return Atoms.of(firstMallet);
    }

    public void setMallet(Atom[] values) {
        float number = Atoms.firstNumber(values);
        if (number >= 0 && number < MALLETS) {
            firstMallet = (int) number;
        } else {
            complain("mallet takes 0 to 3");
        }
    }

    public Atom[] getInvert() {
        return Atoms.of(isInverted ? 1 : 0);
    }

    public void setInvert(Atom[] values) {
        isInverted = Atoms.isOn(values);
    }

    @Override
    protected void onMessage(Message message, double arrivedMillis) {
        if (message.is("hello", "ss")) {
            boolean playsMallet = message.text(1).equals("mallet");
            if (!playsMallet) {
                complain("this bridge takes no heights; start it with --play mallet");
            }
            outletHigh(0, playsMallet ? 1 : 0);
        }
    }

    @Override
    protected void onLost() {
        outletHigh(0, 0);
    }

    private float upwards(Atom height) {
        return isInverted ? -height.toFloat() : height.toFloat();
    }

    private static boolean areFinite(Atom[] values) {
        return Arrays.stream(values).allMatch(value -> Float.isFinite(Atoms.number(value)));
    }
}
