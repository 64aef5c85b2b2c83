package ks.cli.internal.run;

/** What a unit of a run gives, and a journal stores as one line. */
public sealed interface RunItem permits Result, CertificateLine {}
