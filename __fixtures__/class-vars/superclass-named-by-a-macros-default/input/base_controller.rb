class BaseController < Admin.parent_controller.constantize; end
