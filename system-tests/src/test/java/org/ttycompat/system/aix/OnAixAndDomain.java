package org.ttycompat.system.aix;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs a test on AIX and on Domain/OS, whose manuals mostly agree. */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@ValueSource(strings = {"aix", "domain-os"})
@interface OnAixAndDomain {}
