/** The journal: its file format, and the replay that resumes a run from it. */
@NullMarked
package io.github.bfojava.engine.journal;

import org.jspecify.annotations.NullMarked;
