% ours: the limit is our own.
input file-inputs-itself;  % error: `input` is nested too deeply
