/** The problems in the folder that MASTSIF names. */
@NullMarked
package io.github.bfojava.problems.sif.catalog;

import org.jspecify.annotations.NullMarked;
