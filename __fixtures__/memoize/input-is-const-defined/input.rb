class A
  def json = @json ||= Object.const_defined?(:Zed) && Zed
end
