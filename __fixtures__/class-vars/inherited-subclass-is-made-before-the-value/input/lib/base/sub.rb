class Sub < Base; end
