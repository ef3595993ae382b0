% ProbLife, rule B3@0.8/S23@0.9, boundary torus
% alive(X,Y,T): the cell in column X of row Y is alive at generation T.

% The grid, and its start.
col(0). col(1). col(2).
row(0). row(1). row(2).
cell(X,Y) :- col(X), row(Y).
0.5::initAlive(0,0).
initAlive(1,0).
0.8::initAlive(1,1).
initAlive(2,1).
0.3::initAlive(2,2).
alive(X,Y,0) :- initAlive(X,Y).

% Survival and birth. P is the generation before T.
0.9::alive(X,Y,T) :- T > 0, P is T-1, alive(X,Y,P), neigh(X,Y,P,2).
0.9::alive(X,Y,T) :- T > 0, P is T-1, alive(X,Y,P), neigh(X,Y,P,3).
0.8::alive(X,Y,T) :- T > 0, P is T-1, \+ alive(X,Y,P), neigh(X,Y,P,3).

% neigh(X,Y,T,N): exactly N of the cell's neighbours count at generation T.
neigh(X,Y,T,N) :- neighbours(All), tally(All,X,Y,T,N).
tally([],X,Y,T,0).
tally([A|Rest],X,Y,T,N) :- N >= 1, counts(A,X,Y,T), M is N-1, tally(Rest,X,Y,T,M).
tally([A|Rest],X,Y,T,N) :- \+ counts(A,X,Y,T), tally(Rest,X,Y,T,N).
neighbours([at(-1,-1), at(1,-1), at(0,-1), at(-1,1), at(1,1), at(0,1), at(-1,0), at(1,0)]).
counts(at(DX,DY),X,Y,T) :- X2 is X+DX, Y2 is Y+DY, lives(X2,Y2,T).

% lives(X,Y,T): there is life at a place, in the grid or outside it.
lives(X,Y,T) :- cell(X,Y), alive(X,Y,T).
lives(-1,-1,T) :- alive(2,2,T).
lives(1,-1,T) :- alive(1,2,T).
lives(0,-1,T) :- alive(0,2,T).
lives(-1,1,T) :- alive(2,1,T).
lives(-1,0,T) :- alive(2,0,T).
lives(2,-1,T) :- alive(2,2,T).
lives(3,-1,T) :- alive(0,2,T).
lives(3,1,T) :- alive(0,1,T).
lives(3,0,T) :- alive(0,0,T).
lives(-1,2,T) :- alive(2,2,T).
lives(3,2,T) :- alive(0,2,T).
lives(-1,3,T) :- alive(2,0,T).
lives(1,3,T) :- alive(1,0,T).
lives(0,3,T) :- alive(0,0,T).
lives(2,3,T) :- alive(2,0,T).
lives(3,3,T) :- alive(0,0,T).

% The question.
evidence(alive(0,0,1), false).
query(alive(X,Y,2)) :- cell(X,Y).
