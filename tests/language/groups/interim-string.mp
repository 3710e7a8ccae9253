newinternal string mood; mood := "calm";
begingroup interim mood := "wild"; show mood; endgroup;  % expect: >> "wild"
show mood;  % expect: >> "calm"
