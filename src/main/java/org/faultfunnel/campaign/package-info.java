/**
 * Internal. Spark jobs and the results folder. The only package that imports Spark, Hadoop or
 * Parquet.
 */
@NullMarked
package org.faultfunnel.campaign;

import org.jspecify.annotations.NullMarked;
