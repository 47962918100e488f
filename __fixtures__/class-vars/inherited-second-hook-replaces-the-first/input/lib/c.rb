class C < A; end
