/** What is served over HTTP. */
@NullMarked
package foretone.io.web;

import org.jspecify.annotations.NullMarked;
