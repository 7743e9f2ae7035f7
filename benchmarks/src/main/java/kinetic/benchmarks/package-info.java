/** JMH benchmarks of the kernels, and of the steps that are built from them. */
@NullMarked
package kinetic.benchmarks;

import org.jspecify.annotations.NullMarked;
