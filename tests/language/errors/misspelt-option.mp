draw origin withcolour red;  % error: what is drawn must be a known path, but is an unknown numeric
% hint: `withcolor`
