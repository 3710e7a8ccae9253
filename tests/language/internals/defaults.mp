show linecap, linejoin, miterlimit, defaultcolormodel, warningcheck;
% expect: >> 1
% expect: >> 1
% expect: >> 10
% expect: >> 5
% expect: >> 1
show prologues, truecorners, mpprocset, troffmode, restoreclipcolor;
% expect: >> 0
% expect: >> 0
% expect: >> 0
% expect: >> 0
% expect: >> 1
show hppp, vppp, charcode, charext, showstopping, pausing, texscriptmode;
% expect: >> 1
% expect: >> 1
% expect: >> 0
% expect: >> 0
% expect: >> 0
% expect: >> 0
% expect: >> 1
