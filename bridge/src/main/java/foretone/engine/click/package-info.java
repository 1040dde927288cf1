/** The room's shared click: one timeline that anyone can change, sounded in phase by every bridge. */
@NullMarked
package foretone.engine.click;

import org.jspecify.annotations.NullMarked;
