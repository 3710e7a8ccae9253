show readfrom "no-such-file.txt" = EOF;  % expect: >> true
