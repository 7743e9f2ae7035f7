/**
 * Everything that a plugin sees. Four conventions hold throughout.
 *
 * <p><b>Rows.</b> Plugins are called with many points at once. A {@code double[][]} holds one row
 * for each variable, so {@code u[v][i]} is variable {@code v} at point {@code i}. A call covers
 * {@code from <= i < to}: it must write nothing outside that range and must not change its inputs.
 * Inputs and outputs are never the same array. The engine reuses the arrays, so keep none of them.
 *
 * <p><b>Same bits.</b> The result at a point must not depend on {@code from}, {@code to} or earlier
 * calls, because the engine cuts rows differently for different numbers of threads.
 *
 * <p><b>Threads.</b> The engine creates a part once for each thread and never shares it, so a part
 * may keep scratch space in its fields, such as {@link kinetic.api.ScratchRows}.
 *
 * <p><b>Growth.</b> Interfaces marked "implemented by the engine" may gain methods in any release.
 * The others gain default methods only.
 */
package kinetic.api;
