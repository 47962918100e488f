class Gate
  define_method(:forget) do |name|
    instance_variable_set("@#{name}", nil)
  end

  def open?
    @open ||= [1].empty?
  end
end
