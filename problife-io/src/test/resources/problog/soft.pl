% ProbLife, rule R1,C2,S1-2@0.6,B-1@0.3,2@0.7,NW000000010002008100, boundary dead, zones [DB(1?(3?0.05|0.6)|0.05)/S0.9/N=von-neumann by a map of 3 x 3, B1/SV by a map of 3 x 3]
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
0.6::alive(X,Y,T) :- T > 0, P is T-1, follows(X,Y,P,0), alive(X,Y,P), neigh(X,Y,P,2).
0.6::alive(X,Y,T) :- T > 0, P is T-1, follows(X,Y,P,0), alive(X,Y,P), neigh(X,Y,P,3).
0.3::alive(X,Y,T) :- T > 0, P is T-1, follows(X,Y,P,0), \+ alive(X,Y,P), neigh(X,Y,P,0).
0.7::alive(X,Y,T) :- T > 0, P is T-1, follows(X,Y,P,0), \+ alive(X,Y,P), neigh(X,Y,P,3).
0.9::alive(X,Y,T) :- T > 0, P is T-1, follows(X,Y,P,1), alive(X,Y,P), neigh(X,Y,P,0).
0.9::alive(X,Y,T) :- T > 0, P is T-1, follows(X,Y,P,1), alive(X,Y,P), neigh(X,Y,P,1).
0.9::alive(X,Y,T) :- T > 0, P is T-1, follows(X,Y,P,1), alive(X,Y,P), neigh(X,Y,P,2).
0.9::alive(X,Y,T) :- T > 0, P is T-1, follows(X,Y,P,1), alive(X,Y,P), neigh(X,Y,P,3).
0.05::alive(X,Y,T) :- T > 0, P is T-1, follows(X,Y,P,1), \+ alive(X,Y,P), neigh(X,Y,P,0).
0.6::alive(X,Y,T) :- T > 0, P is T-1, follows(X,Y,P,1), \+ alive(X,Y,P), neigh(X,Y,P,1).
0.05::alive(X,Y,T) :- T > 0, P is T-1, follows(X,Y,P,1), \+ alive(X,Y,P), neigh(X,Y,P,2).
0.05::alive(X,Y,T) :- T > 0, P is T-1, follows(X,Y,P,1), \+ alive(X,Y,P), neigh(X,Y,P,3).
alive(X,Y,T) :- T > 0, P is T-1, follows(X,Y,P,2), \+ alive(X,Y,P), neigh(X,Y,P,1).

% follows(X,Y,T,R): rule R takes the cell from generation T to the next.
0.8::follows(0,0,T,0); 0.2::follows(0,0,T,1) :- T >= 0.
follows(1,0,T,1) :- T >= 0.
follows(2,0,T,0) :- T >= 0.
0.18000000000000002::follows(0,1,T,0); 0.42::follows(0,1,T,1); 0.4::follows(0,1,T,2) :- T >= 0.
0.45::follows(1,1,T,0); 0.45::follows(1,1,T,1); 0.1::follows(1,1,T,2) :- T >= 0.
follows(2,1,T,0) :- T >= 0.
follows(0,2,T,0) :- T >= 0.
follows(1,2,T,0) :- T >= 0.
0.09999999999999998::follows(2,2,T,0); 0.9::follows(2,2,T,1) :- T >= 0.

% neigh(X,Y,T,N): the neighbours that count at generation T weigh N in all. In W*A, A weighs W.
neigh(X,Y,T,N) :- follows(X,Y,T,R), neighbours(R,All), tally(All,X,Y,T,N).
tally([],X,Y,T,0).
tally([W*A|Rest],X,Y,T,N) :- N >= W, counts(A,X,Y,T), M is N-W, tally(Rest,X,Y,T,M).
tally([W*A|Rest],X,Y,T,N) :- \+ counts(A,X,Y,T), tally(Rest,X,Y,T,N).
neighbours(0,[1*misread(0,at(0,1),0,1), 1*at(-1,0), 2*at(1,0)]).
neighbours(1,[2*at(0,1), 1*at(-1,0)]).
neighbours(2,[1*at(0,-1), 1*at(0,1), 1*at(-1,0), 1*at(1,0)]).
counts(at(DX,DY),X,Y,T) :- X2 is X+DX, Y2 is Y+DY, lives(X2,Y2,T).
% A neighbour that may be misread. I is its place in the list, so its coin is its own.
IfAlive::counts(misread(I,A,IfAlive,IfDead),X,Y,T) :- counts(A,X,Y,T).
IfDead::counts(misread(I,A,IfAlive,IfDead),X,Y,T) :- \+ counts(A,X,Y,T).

% lives(X,Y,T): there is life at a place, in the grid or outside it.
lives(X,Y,T) :- cell(X,Y), alive(X,Y,T).

% The question.
evidence(alive(1,1,1), true).
query(alive(X,Y,2)) :- cell(X,Y).
