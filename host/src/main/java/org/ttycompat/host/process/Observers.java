package org.ttycompat.host.process;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Signal;

/**
 * The callbacks of whoever started a program.
 *
 * @param onStop stands in for a shell, on the program's thread; null leaves a stop to the host
 * @param onSignal is told, on any thread, of a signal that needs the program to make a call
 */
public record Observers(@Nullable Consumer<Signal> onStop, Consumer<Signal> onSignal) {}
