% ProbLife, rule states S,I,R; alive I; S->I 0.3 each; I->R 0.4; R->S 0.25; N=von-neumann, boundary dead
% alive(X,Y,T): the cell in column X of row Y is alive at generation T.
% state(X,Y,T,S): it is in state S.
isState('S').
isState('I').
alive(X,Y,T) :- state(X,Y,T,'I').
isState('R').

% The grid, and its start.
col(0). col(1).
row(0). row(1).
cell(X,Y) :- col(X), row(Y).
0.5::initState(0,0,'S'); 0.5::initState(0,0,'I').
0.75::initState(1,0,'S'); 0.25::initState(1,0,'R').
initState(0,1,'S').
initState(1,1,'I').
state(X,Y,0,S) :- initState(X,Y,S).

% What each state becomes. P is the generation before T.
state(X,Y,T,'S') :- T > 0, P is T-1, state(X,Y,P,'S'), neigh(X,Y,P,0).
0.7::state(X,Y,T,'S'); 0.3::state(X,Y,T,'I') :- T > 0, P is T-1, state(X,Y,P,'S'), neigh(X,Y,P,1).
0.49::state(X,Y,T,'S'); 0.51::state(X,Y,T,'I') :- T > 0, P is T-1, state(X,Y,P,'S'), neigh(X,Y,P,2).
0.34299999999999997::state(X,Y,T,'S'); 0.657::state(X,Y,T,'I') :- T > 0, P is T-1, state(X,Y,P,'S'), neigh(X,Y,P,3).
0.24009999999999998::state(X,Y,T,'S'); 0.7599::state(X,Y,T,'I') :- T > 0, P is T-1, state(X,Y,P,'S'), neigh(X,Y,P,4).
0.6::state(X,Y,T,'I'); 0.4::state(X,Y,T,'R') :- T > 0, P is T-1, state(X,Y,P,'I').
0.25::state(X,Y,T,'S'); 0.75::state(X,Y,T,'R') :- T > 0, P is T-1, state(X,Y,P,'R').

% neigh(X,Y,T,N): exactly N of the cell's neighbours count at generation T.
neigh(X,Y,T,N) :- neighbours(All), tally(All,X,Y,T,N).
tally([],X,Y,T,0).
tally([A|Rest],X,Y,T,N) :- N >= 1, counts(A,X,Y,T), M is N-1, tally(Rest,X,Y,T,M).
tally([A|Rest],X,Y,T,N) :- \+ counts(A,X,Y,T), tally(Rest,X,Y,T,N).
neighbours([at(0,-1), at(0,1), at(-1,0), at(1,0)]).
counts(at(DX,DY),X,Y,T) :- X2 is X+DX, Y2 is Y+DY, lives(X2,Y2,T).

% lives(X,Y,T): there is life at a place, in the grid or outside it.
lives(X,Y,T) :- cell(X,Y), alive(X,Y,T).

% The question.
0.1::seen(0) :- state(0,1,2,'S').
0.8::seen(0) :- state(0,1,2,'I').
0.1::seen(0) :- state(0,1,2,'R').
evidence(seen(0), true).
evidence(alive(0,0,1), false).
evidence(state(1,1,1,'R'), true).
query(state(X,Y,2,S)) :- cell(X,Y), isState(S).
query(alive(X,Y,2)) :- cell(X,Y).
