show outputformatoptions, outputfilename;
% expect: >> ""
% expect: >> ""
outputformatoptions := "format=gray"; show outputformatoptions;  % expect: >> "format=gray"
