a = Area(fullcircle);  % error: expected `;`
% hint: `Area` needs `input geometry;`
