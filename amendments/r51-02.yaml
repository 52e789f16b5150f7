id: r51-02
title: Regulation No. 51, 02 series
source: 02 series of amendments
status: in_force
in_force: 1995-04-18
in_force_evidence: secondary
summary: Method A and its limits, compressed air, the test track.
rules: r51/02/base
categories: [M1, M2, M3, N1, N2, N3]
