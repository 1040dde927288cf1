/**
 * Stand-ins for the part of Max's Java API that the objects use, since its max.jar is in no Maven repository. They are
 * only compiled against and never ship. Each descriptor must equal Max's own, return type included.
 */
package com.cycling74.max;
