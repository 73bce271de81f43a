package org.ttycompat.system.aix;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs a test on the old discipline of AIX PS/2 and on the new. */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@ValueSource(ints = {Ps2.OLD, Ps2.NEW})
@interface OnBothDisciplines {}
