/** Internal, but for the main class: a run's units as the tasks of a Spark job. */
@NullMarked
package ks.spark;

import org.jspecify.annotations.NullMarked;
