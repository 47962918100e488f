class Ctl
  def create
    f = Form.new("a")
    f.user.name if f.save
  end
end
