/** Reads the parameter files of NOMAD 4's batch mode, and runs their black boxes. */
@NullMarked
package io.github.bfojava.cli.nomad;

import org.jspecify.annotations.NullMarked;
