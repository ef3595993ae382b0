% ProbLife, rule B1@0.7/S02@0.6/N=(1,0)@0.9/0.1(0,1);(-1,0)(0,0,1), boundary constant:0.25, zones [B12@0.5/S1V in 2 cells]
% alive(X,Y,Z,T): the cell in column X of row Y is alive at generation T.

% The grid, and its start.
col(0). col(1). col(2).
row(0). row(1). row(2).
layer(0).
cell(X,Y,Z) :- col(X), row(Y), layer(Z).
0.5::initAlive(0,0,0).
initAlive(1,0,0).
0.8::initAlive(1,1,0).
initAlive(2,1,0).
0.3::initAlive(2,2,0).
alive(X,Y,Z,0) :- initAlive(X,Y,Z).

% Survival and birth. P is the generation before T.
0.6::alive(X,Y,Z,T) :- T > 0, P is T-1, follows(X,Y,Z,P,0), alive(X,Y,Z,P), neigh(X,Y,Z,P,0).
0.6::alive(X,Y,Z,T) :- T > 0, P is T-1, follows(X,Y,Z,P,0), alive(X,Y,Z,P), neigh(X,Y,Z,P,2).
0.7::alive(X,Y,Z,T) :- T > 0, P is T-1, follows(X,Y,Z,P,0), \+ alive(X,Y,Z,P), neigh(X,Y,Z,P,1).
0.6::alive(X,Y,Z,T) :- T > 0, P is T-1, follows(X,Y,Z,P,1), alive(X,Y,Z,P), neigh(X,Y,Z,P,0).
0.6::alive(X,Y,Z,T) :- T > 0, P is T-1, follows(X,Y,Z,P,1), alive(X,Y,Z,P), neigh(X,Y,Z,P,2).
0.7::alive(X,Y,Z,T) :- T > 0, P is T-1, follows(X,Y,Z,P,1), \+ alive(X,Y,Z,P), neigh(X,Y,Z,P,1).
alive(X,Y,Z,T) :- T > 0, P is T-1, follows(X,Y,Z,P,2), alive(X,Y,Z,P), neigh(X,Y,Z,P,1).
0.5::alive(X,Y,Z,T) :- T > 0, P is T-1, follows(X,Y,Z,P,2), \+ alive(X,Y,Z,P), neigh(X,Y,Z,P,1).
0.5::alive(X,Y,Z,T) :- T > 0, P is T-1, follows(X,Y,Z,P,2), \+ alive(X,Y,Z,P), neigh(X,Y,Z,P,2).

% follows(X,Y,Z,T,R): rule R takes the cell from generation T to the next.
follows(0,0,0,T,0) :- T >= 0.
follows(1,0,0,T,1) :- T >= 0.
follows(2,0,0,T,0) :- T >= 0.
follows(0,1,0,T,0) :- T >= 0.
follows(1,1,0,T,2) :- T >= 0.
follows(2,1,0,T,0) :- T >= 0.
follows(0,2,0,T,2) :- T >= 0.
follows(1,2,0,T,1) :- T >= 0.
follows(2,2,0,T,0) :- T >= 0.

% neigh(X,Y,Z,T,N): exactly N of the cell's neighbours count at generation T.
neigh(X,Y,Z,T,N) :- follows(X,Y,Z,T,R), neighbours(R,All), tally(All,X,Y,Z,T,N).
tally([],X,Y,Z,T,0).
tally([A|Rest],X,Y,Z,T,N) :- N >= 1, counts(A,X,Y,Z,T), M is N-1, tally(Rest,X,Y,Z,T,M).
tally([A|Rest],X,Y,Z,T,N) :- \+ counts(A,X,Y,Z,T), tally(Rest,X,Y,Z,T,N).
neighbours(0,[at(0,1,0), misread(1,at(1,0,0),0.9,0.1)]).
neighbours(1,[at(0,0,1), at(-1,0,0)]).
neighbours(2,[at(0,-1,0), at(0,1,0), at(-1,0,0), at(1,0,0)]).
counts(at(DX,DY,DZ),X,Y,Z,T) :- X2 is X+DX, Y2 is Y+DY, Z2 is Z+DZ, lives(X2,Y2,Z2,T).
% A neighbour that may be misread. I is its place in the list, so its coin is its own.
IfAlive::counts(misread(I,A,IfAlive,IfDead),X,Y,Z,T) :- counts(A,X,Y,Z,T).
IfDead::counts(misread(I,A,IfAlive,IfDead),X,Y,Z,T) :- \+ counts(A,X,Y,Z,T).

% lives(X,Y,Z,T): there is life at a place, in the grid or outside it.
lives(X,Y,Z,T) :- cell(X,Y,Z), alive(X,Y,Z,T).
0.25::lives(1,0,1,T) :- T >= 0.
0.25::lives(3,0,0,T) :- T >= 0.
0.25::lives(3,1,0,T) :- T >= 0.
0.25::lives(0,3,0,T) :- T >= 0.
0.25::lives(-1,2,0,T) :- T >= 0.
0.25::lives(1,2,1,T) :- T >= 0.
0.25::lives(2,3,0,T) :- T >= 0.
0.25::lives(3,2,0,T) :- T >= 0.

% The question.
query(alive(X,Y,Z,2)) :- cell(X,Y,Z).
