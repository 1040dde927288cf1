package foretone.instrument.tabla.listen;

/**
 * One hearing of a take.
 *
 * @param take its number among the takes of its bol
 * @param isPlain whether it is the take as recorded
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Example(int bol, int take, boolean isPlain, double[] features) {}
