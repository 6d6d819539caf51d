/** What all commands share: their surroundings, exit statuses and option types. */
@NullMarked
package io.github.bfojava.cli.command;

import org.jspecify.annotations.NullMarked;
