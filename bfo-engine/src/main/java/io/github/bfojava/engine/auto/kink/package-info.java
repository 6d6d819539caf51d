/** Steps for objectives that are smooth only in pieces. */
@NullMarked
package io.github.bfojava.engine.auto.kink;

import org.jspecify.annotations.NullMarked;
