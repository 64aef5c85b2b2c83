/** For tests of plugins: contract tests to inherit, sample diagrams and reference data. */
@NullMarked
package ks.api.testkit;

import org.jspecify.annotations.NullMarked;
