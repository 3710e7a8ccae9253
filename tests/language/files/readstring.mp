% ours: mpost also copies what was typed into its log.
% stdin: 6 * 7
show scantokens readstring;  % expect: >> 42
