% ours: mpost rejects a no-break space and the Unicode minus.
show 3 − 1;  % expect: >> 2
