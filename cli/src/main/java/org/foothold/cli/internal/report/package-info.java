/** report.html and figures/, made from run.json and the tables alone. */
@NullMarked
package org.foothold.cli.internal.report;

import org.jspecify.annotations.NullMarked;
