% ProbLife, rule B1@0.7/S12@0.9V, boundary torus, for 2; then rule B2@0.4/S01V, boundary constant:0.25, for 1; repeated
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
0.9::alive(X,Y,T) :- T > 0, P is T-1, follows(X,Y,P,0), alive(X,Y,P), neigh(X,Y,P,1).
0.9::alive(X,Y,T) :- T > 0, P is T-1, follows(X,Y,P,0), alive(X,Y,P), neigh(X,Y,P,2).
0.7::alive(X,Y,T) :- T > 0, P is T-1, follows(X,Y,P,0), \+ alive(X,Y,P), neigh(X,Y,P,1).
alive(X,Y,T) :- T > 0, P is T-1, follows(X,Y,P,1), alive(X,Y,P), neigh(X,Y,P,0).
alive(X,Y,T) :- T > 0, P is T-1, follows(X,Y,P,1), alive(X,Y,P), neigh(X,Y,P,1).
0.4::alive(X,Y,T) :- T > 0, P is T-1, follows(X,Y,P,1), \+ alive(X,Y,P), neigh(X,Y,P,2).

% follows(X,Y,T,R): rule R takes the cell from generation T to the next.
follows(X,Y,T,0) :- phase(T,0).
follows(X,Y,T,1) :- phase(T,1).

% phase(T,K): part K of the schedule takes generation T to the next. G is how far into it T is.
phase(T,0) :- G is (T+5) mod 3, G >= 0, G < 2.
phase(T,1) :- G is (T+5) mod 3, G >= 2, G < 3.

% neigh(X,Y,T,N): exactly N of the cell's neighbours count at generation T.
neigh(X,Y,T,N) :- neighbours(All), tally(All,X,Y,T,N).
tally([],X,Y,T,0).
tally([A|Rest],X,Y,T,N) :- N >= 1, counts(A,X,Y,T), M is N-1, tally(Rest,X,Y,T,M).
tally([A|Rest],X,Y,T,N) :- \+ counts(A,X,Y,T), tally(Rest,X,Y,T,N).
neighbours([at(0,-1), at(0,1), at(-1,0), at(1,0)]).
counts(at(DX,DY),X,Y,T) :- X2 is X+DX, Y2 is Y+DY, lives(X2,Y2,T).

% lives(X,Y,T): there is life at a place, in the grid or outside it.
lives(X,Y,T) :- cell(X,Y), alive(X,Y,T).
lives(0,-1,T) :- phase(T,0), alive(0,2,T).
lives(-1,0,T) :- phase(T,0), alive(2,0,T).
lives(1,-1,T) :- phase(T,0), alive(1,2,T).
lives(2,-1,T) :- phase(T,0), alive(2,2,T).
lives(3,0,T) :- phase(T,0), alive(0,0,T).
lives(-1,1,T) :- phase(T,0), alive(2,1,T).
lives(3,1,T) :- phase(T,0), alive(0,1,T).
lives(0,3,T) :- phase(T,0), alive(0,0,T).
lives(-1,2,T) :- phase(T,0), alive(2,2,T).
lives(1,3,T) :- phase(T,0), alive(1,0,T).
lives(2,3,T) :- phase(T,0), alive(2,0,T).
lives(3,2,T) :- phase(T,0), alive(0,2,T).
0.25::lives(0,-1,T) :- phase(T,1).
0.25::lives(-1,0,T) :- phase(T,1).
0.25::lives(1,-1,T) :- phase(T,1).
0.25::lives(2,-1,T) :- phase(T,1).
0.25::lives(3,0,T) :- phase(T,1).
0.25::lives(-1,1,T) :- phase(T,1).
0.25::lives(3,1,T) :- phase(T,1).
0.25::lives(0,3,T) :- phase(T,1).
0.25::lives(-1,2,T) :- phase(T,1).
0.25::lives(1,3,T) :- phase(T,1).
0.25::lives(2,3,T) :- phase(T,1).
0.25::lives(3,2,T) :- phase(T,1).

% The question.
query(alive(X,Y,2)) :- cell(X,Y).
