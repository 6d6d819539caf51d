/** What the experiments share: running jobs, and writing reports. */
@NullMarked
package io.github.bfojava.examples.reproduce.lab;

import org.jspecify.annotations.NullMarked;
