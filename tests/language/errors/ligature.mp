ﬁll fullcircle;  % error: unexpected ligature `ﬁ` (U+FB01)
