class FormTest
  def each_blank_copy(form, fields)
    fields.each do |field|
      copy = form.dup
      copy.instance_variable_set("@#{field}", nil)
      yield copy
    end
  end
end
