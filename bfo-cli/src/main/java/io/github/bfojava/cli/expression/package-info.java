/** The language of objectives, constraints, conditions and templates. An expression is data, and can call nothing. */
@NullMarked
package io.github.bfojava.cli.expression;

import org.jspecify.annotations.NullMarked;
