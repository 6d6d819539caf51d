/** What the command and a cluster's module share, since neither depends on the other. */
@NullMarked
package io.github.bfojava.api.internal.cluster;

import org.jspecify.annotations.NullMarked;
