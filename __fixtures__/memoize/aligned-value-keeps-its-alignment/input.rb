class A
  def d
    @d ||= if [].any?
             :a
           end
  end
end
