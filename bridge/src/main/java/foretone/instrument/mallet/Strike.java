package foretone.instrument.mallet;

/**
 * A strike that has happened.
 *
 * @param speed downward, in height units a second
 * @param isWellSeen false if it may be a fault of the sensor, and so is no measure of the player
 */
record Strike(double seconds, double speed, boolean isWellSeen) {}
