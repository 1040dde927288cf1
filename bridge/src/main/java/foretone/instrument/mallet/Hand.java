package foretone.instrument.mallet;

import foretone.instrument.Outlet;
import foretone.music.Height;
import foretone.music.Nanos;
import foretone.music.Note;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** One mallet: its heights go in, and predictions, unschedules and confirmations come out. */
final class Hand {
    /** After this long with no strike in sight, what follows is another stroke, even if the mallet never rose. */
    private static final double ABANDONED_SECONDS = 0.15;

    /** A mallet that is lost for no longer, and found this share of a stroke from its course, has only blinked. */
    private static final double BLINK_SECONDS = 0.07;

    private static final double BLINK_SHARE = 0.15;

    private static final long OUT_OF_SIGHT_NANOS = 300 * Nanos.MILLISECOND;

    /** Until a stroke gives the scale, the sensor's noise is drawn no larger than this share of a lift. */
    private static final double DRAWN_NOISE = 0.01;

    private final int mallet;
    private final Settings settings;
    private final Setup setup;
    private final VelocityCurve curve;
    private final Outlet outlet;
    private final SpikeFilter spikes = new SpikeFilter();
    private final Track track = new Track();
    private final Aim aim = new Aim();
    private final Forecasts forecasts = new Forecasts();
    private final Thinning thinning;
    private final PadCheck pad;
    private final StrikeDetector detector;
    private final Predictor predictor;
    private long originNanos = Nanos.NEVER;
    private long heardNanos;
    private double furthest;
    private int id;
    private boolean isScheduled;
    private boolean isJustHeard;
    private boolean isLost;
    private double predictedAtSeconds = Double.POSITIVE_INFINITY;

    /** Without experience to add to, it predicts as the paper does. */
    Hand(
            int mallet,
            Settings settings,
            Setup setup,
            PadCheck pad,
            @Nullable Experience experience,
            VelocityCurve curve,
            Outlet outlet) {
        this.mallet = mallet;
        this.settings = settings;
        this.setup = setup;
        this.pad = pad;
        this.curve = curve;
        this.outlet = outlet;
        id = mallet;
        thinning = new Thinning(outlet::furthestNanos);
        detector = new StrikeDetector(track, settings.isAir());
        predictor = experience == null ? new PaperPredictor(track) : new LearningPredictor(track, detector, experience);
    }

    void onHeight(long timeNanos, double aboveSurface, double across, long nowNanos) {
        if (originNanos == Nanos.NEVER) {
            originNanos = timeNanos;
        }
        heardNanos = nowNanos;
        isJustHeard = true;
        double seconds = Nanos.toSeconds(timeNanos - originNanos);
        boolean isFoundElsewhere = isLost && !isOnCourse(seconds, aboveSurface);
        isLost = false;
        if (isFoundElsewhere) {
            track.clear();
            predictor.onDescentLost();
        }
        if (!spikes.accepts(aboveSurface) || !track.add(seconds, aboveSurface)) {
            return;
        }
        aim.onSample(seconds, across);
        furthest = Math.max(furthest, Math.abs(aboveSurface));
        int descent = detector.descent();
        Strike strike = detector.update();
        if (strike != null) {
            confirm(strike);
        }
        if (detector.descent() != descent) {
            // A stroke that comes back into sight keeps its id, since its note may have sounded already.
            if (!isFoundElsewhere || seconds - predictedAtSeconds > ABANDONED_SECONDS || aboveSurface <= 0) {
                nextId();
            }
            predictor.onDescentEnd(strike);
        } else if (track.seconds(0) - predictedAtSeconds > ABANDONED_SECONDS) {
            nextId();
        }
        Forecast forecast = detector.isLifted() ? predictor.predict() : null;
        if (forecast != null) {
            schedule(forecast);
            return;
        }
        if (aboveSurface > 0) {
            unschedule();
        }
        if (strike == null) {
            predictor.onSpareTime();
        }
    }

    void onLost(long nowNanos) {
        heardNanos = nowNanos;
        isLost = true;
        unschedule();
    }

    double usualLift() {
        return detector.usualLift();
    }

    /** How far from the surface the mallet has been. */
    double furthest() {
        return furthest;
    }

    /** Empty while the mallet is out of sight. */
    Optional<Trace.Pose> pose(long nowNanos) {
        if (isLost || track.size() < 2 || nowNanos - heardNanos > OUT_OF_SIGHT_NANOS) {
            return Optional.empty();
        }
        double lift = usualLift() > 0 ? usualLift() : Math.max(furthest, detector.noiseDeviation() / DRAWN_NOISE);
        double speed = -track.fallSpeed(track.seconds(0), Math.max(0.025, track.periodSeconds()));
        long timeNanos = toSensorNanos(track.seconds(0)) - setup.latencyNanos();
        return Optional.of(
                new Trace.Pose(mallet, timeNanos, track.height(0) / lift, speed / lift, aim.across(), aim.aimed()));
    }

    /** Withdraws the prediction of a sensor that has fallen silent, and returns when to look again. */
    long poll(long nowNanos) {
        long silentNanos = heardNanos + Nanos.ofSeconds(Math.max(0.06, 2.5 * track.periodSeconds()));
        if (nowNanos >= silentNanos) {
            unschedule();
        }
        // The first poll after a sample comes before its datagram has left, so the work waits for the second.
        if (isJustHeard && predictor.canPrepare()) {
            isJustHeard = false;
            return nowNanos;
        }
        predictor.prepare();
        return isScheduled ? silentNanos : Nanos.NEVER;
    }

    /** Heights before and after a move of the surface cannot be compared. */
    void onSurfaceMoved() {
        unschedule();
        track.clear();
        detector.forgetSizes();
        furthest = 0;
    }

    private boolean isOnCourse(double seconds, double aboveSurface) {
        if (track.size() < 2 || seconds - track.seconds(0) > BLINK_SECONDS) {
            return false;
        }
        double fallSpeed = track.fallSpeed(track.seconds(0), Math.max(0.015, track.periodSeconds()));
        double expected = track.height(0) - fallSpeed * (seconds - track.seconds(0));
        double miss = Math.abs(aboveSurface - (settings.isAir() ? expected : Math.abs(expected)));
        return miss < BLINK_SHARE * Math.max(detector.peak(), detector.usualLift());
    }

    private void confirm(Strike strike) {
        Message.Hit hit = hit(strike.seconds(), strike.speed(), zones -> aim.confirm(zones, strike.seconds()));
        outlet.sendKept(new Message.Confirmation(id, hit).toBytes());
        isScheduled = false;
        pad.onStrike(forecasts.endingIn(toSensorNanos(strike.seconds())));
        if (strike.isWellSeen()) {
            curve.learn(strike.speed());
        }
    }

    private void schedule(Forecast forecast) {
        float spread = (float) Math.min(forecast.spreadSeconds(), 1);
        Message.Hit hit = hit(forecast.seconds(), forecast.speed(), zones -> aim.predict(zones, forecast.seconds()));
        if (settings.isPaper() || thinning.admits(hit.timeNanos(), !isScheduled, heardNanos)) {
            outlet.send(new Message.Prediction(id, hit, spread, (float) forecast.chance()).toBytes());
        }
        isScheduled = true;
        boolean isLikely = forecast.chance() >= Forecast.LEAST_CHANCE;
        forecasts.add(heardNanos, isLikely ? toSensorNanos(forecast.seconds()) : Nanos.NEVER);
        predictedAtSeconds = track.seconds(0);
    }

    private void unschedule() {
        if (isScheduled) {
            outlet.sendKept(new Message.Unschedule(id).toBytes());
            forecasts.add(heardNanos, Nanos.NEVER);
            isScheduled = false;
        }
    }

    private void nextId() {
        unschedule();
        aim.onDescentEnd();
        forecasts.clear();
        id += Height.MAX_MALLETS;
        predictedAtSeconds = Double.POSITIVE_INFINITY;
    }

    private long toSensorNanos(double seconds) {
        return originNanos + Nanos.ofSeconds(seconds);
    }

    private Message.Hit hit(double seconds, double speed, ToIntFunction<Zones> zoneOf) {
        Zones zones = setup.zones();
        boolean isZoned = !zones.isEmpty() && aim.isKnown();
        Note note = Message.Hit.note(
                settings.channels().get(mallet),
                isZoned
                        ? zones.pitches().get(zoneOf.applyAsInt(zones))
                        : settings.pitches().get(mallet),
                curve.velocity(speed),
                settings.noteLengthMillis(),
                Math.max(speed, Double.MIN_NORMAL));
        return new Message.Hit(
                toSensorNanos(seconds) - setup.latencyNanos(), note, settings.minGapMillis(), settings.isPaper());
    }
}
