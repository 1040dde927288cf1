/** The objects that a patch names, as in {@code mxj foretone.Notes}. Each public void method is a Max message. */
package foretone;
