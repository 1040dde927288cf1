/** What the Max objects share: the OSC connection to a bridge, and the hand-over to Max's scheduler. */
package foretone.mxj;
